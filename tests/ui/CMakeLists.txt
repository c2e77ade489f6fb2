foreach(name test_constraints test_files test_filter_plot test_hall test_lessons test_path test_pictures test_race test_stamps
             test_study test_typesetting test_units_and_advice test_window)
  dwindle_test(${name} LIBRARIES dwindle_ui)
endforeach()
dwindle_test(test_documents LIBRARIES dwindle_ui)
dwindle_test(test_exports LIBRARIES dwindle_ui GIF::GIF Qt6::Svg)
dwindle_test(test_feasible_region LIBRARIES dwindle_ui Qt6::Svg)
