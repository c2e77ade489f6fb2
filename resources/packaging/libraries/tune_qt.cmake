# Read by Qt's own build, once all its targets exist.
function(dwindle_tune_qt)
  # The rest of Qt is made small, but a frame's time goes into painting.
  target_compile_options(Gui PRIVATE -O2)
  # These do not compile in batches.
  set_target_properties(Gui BundledHarfbuzz PROPERTIES UNITY_BUILD OFF)
endfunction()
cmake_language(DEFER CALL dwindle_tune_qt)
