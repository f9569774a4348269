package org.planaria.internal.server;

import java.util.HashMap;
import java.util.Map;
import org.planaria.internal.conll.Json;
import org.planaria.internal.server.http.Route;
import org.planaria.internal.server.udpipe.ProcessRoute;
import org.planaria.internal.server.udpipe.ServedModel;
import org.planaria.internal.server.udpipe.ServedModels;
import org.planaria.internal.streams.Resources;
import org.planaria.internal.view.HtmlPage;
import org.planaria.models.Stage;

/** Everything that {@code planaria serve} answers. */
public final class Routes {
  private Routes() {}

  /** Returns each route by its path. */
  public static Map<String, Route> of(ServedModels models) {
    Map<String, Route> routes = new HashMap<>();
    routes.put("/trees", new TreesRoute(models));
    routes.put("/process", new ProcessRoute(models));
    routes.put("/models", new Route.Fixed(Route.JSON, models.toJson()));
    routes.put("/health", new Route.Fixed(Route.JSON, "{\"status\":\"ok\"}\n"));
    // The front page's style and script start with those of the page of view.
    String page = resource("front.html").replace("{{choices}}", choices(models));
    routes.put("/", text("text/html", page));
    routes.put("/front.css", text("text/css", HtmlPage.style() + resource("front.css")));
    routes.put("/front.js", text("text/javascript", HtmlPage.treeScript() + resource("front.js")));
    routes.put("/icon.svg", text("image/svg+xml", resource("icon.svg")));
    return routes;
  }

  /** What the front page's menus offer. */
  private static String choices(ServedModels models) {
    Json json = new Json().beginObject().name("models").beginArray();
    for (ServedModel model : models.all()) {
      json.beginObject().name("name").value(model.name()).name("language").value(model.language());
      json.name("tokenizes").value(model.annotator().has(Stage.TOKENS));
      json.name("parses").value(model.annotator().has(Stage.TREES)).endObject();
    }
    return json.endArray().name("systems").values(TreesRoute.SYSTEMS).endObject().toString();
  }

  private static Route text(String type, String content) {
    return new Route.Fixed(type + "; charset=utf-8", content);
  }

  private static String resource(String name) {
    return Resources.text(Routes.class, name);
  }
}
