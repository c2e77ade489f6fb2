target_sources(dwindle_ui PRIVATE
  canvas.cpp
  label_layout.cpp
  log_scale.cpp
  look.cpp
  markers.cpp
  plot.cpp
  plot_input.cpp
  plot_key.cpp
  plot_layout.cpp
  polyline.cpp
  projection.cpp
  stamps.cpp
  tickers.cpp)
