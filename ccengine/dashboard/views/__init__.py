"""One package a page. ``view.show`` draws it, and no view imports another."""
