package org.planaria.models;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;

/**
 * A trained model that comes in a jar of its own, and is known by a short name. The jar declares
 * its implementation as a service for {@link ServiceLoader}.
 */
public interface ReadyModel {
  /** {@return the name to load it by, such as {@code en}} */
  String name();

  /** {@return its language, named in English} */
  String language();

  /** {@return the name of its licence} */
  String licence();

  /** {@return what it was trained on, and whose work that is} */
  String credit();

  /**
   * {@return the bytes of its model file}
   *
   * @throws IOException if they cannot be read
   */
  InputStream open() throws IOException;

  /** {@return the models that the class loader of this library finds, in order of their names} */
  static List<ReadyModel> all() {
    Map<String, ReadyModel> byName = new TreeMap<>();
    for (ReadyModel model :
        ServiceLoader.load(ReadyModel.class, ReadyModel.class.getClassLoader())) {
      byName.putIfAbsent(model.name(), model);
    }
    return List.copyOf(byName.values());
  }

  /**
   * {@return the one among {@link #all} that has a name}
   *
   * @param name such as {@code en}
   */
  static Optional<ReadyModel> named(String name) {
    for (ReadyModel model : all()) {
      if (model.name().equals(name)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }
}
