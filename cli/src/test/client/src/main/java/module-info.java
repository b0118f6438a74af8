module example {
  requires org.sufsel.formats;
}
