package org.planaria.internal.features.templates;

/** A mistake in a template, before its file and line are known. */
final class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TemplateException(String cause) {
    super(cause);
  }
}
