open module example {
    requires com.fasterxml.jackson.databind;
    requires tools.jackson.databind;
    requires io.cinnabar.kryo;
    requires io.cinnabar.maps;
}
