open module example {
    requires com.fasterxml.jackson.databind;
    requires io.cinnabar.maps;
}
