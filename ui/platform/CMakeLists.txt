target_sources(dwindle_ui PRIVATE
  background_worker.cpp
  dialogs.cpp
  errand.cpp
  file_access.cpp
  fonts.cpp
  threads.cpp)
if(EMSCRIPTEN)
  target_sources(dwindle_ui PRIVATE
    browser/file_pickers.cpp
    browser/inspection.cpp
    browser/page.cpp
    browser/page_address.cpp
    browser/script.cpp
    browser/storage.cpp)
  target_link_libraries(dwindle_ui PRIVATE Qt6::GuiPrivate)
else()
  target_sources(dwindle_ui PRIVATE
    desktop/file_pickers.cpp
    desktop/page_address.cpp
    desktop/storage.cpp)
endif()
