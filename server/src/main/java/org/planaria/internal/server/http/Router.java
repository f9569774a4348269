package org.planaria.internal.server.http;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Starts an exchange for each request, with the route of its path and the headers of all. */
final class Router extends Handler.Abstract.NonBlocking {
  private static final List<String> METHODS = List.of("GET", "HEAD", "POST");

  private static final HttpFields HEADERS =
      HttpFields.build()
          .put(HttpHeader.CACHE_CONTROL, "no-store")
          .put("X-Content-Type-Options", "nosniff")
          .put(
              "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                  + " connect-src 'self'; form-action 'self'; base-uri 'none'")
          .asImmutable();

  private final Map<String, Route> routes;
  private final Set<String> origins;
  private final Exchange.Shared shared;

  Router(Map<String, Route> routes, Set<String> origins, Exchange.Shared shared) {
    this.routes = Map.copyOf(routes);
    this.origins = Set.copyOf(origins);
    this.shared = shared;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    HttpFields.Mutable headers = response.getHeaders().add(HEADERS);
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null && (origins.contains(origin) || origins.contains("*"))) {
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
    }
    String path = String.valueOf(request.getHttpURI().getPath());
    Route route = routes.get(path);
    Exchange exchange =
        new Exchange(shared, route == null ? "(unknown path)" : path, request, response, done);
    if (route == null) {
      exchange.refuse(
          new Refusal(HttpStatus.NOT_FOUND_404, "no such path: " + Refusal.quote(path)));
    } else if (!METHODS.contains(request.getMethod())) {
      headers.put(HttpHeader.ALLOW, String.join(", ", METHODS));
      exchange.refuse(new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "use GET or POST"));
    } else {
      exchange.serve(route);
    }
    return true;
  }
}
