% Empty on purpose. A registered solver entry includes it, to notice that the library has moved.
