target_sources(dwindle_ui PRIVATE
  background_worker.cpp
  dialogs.cpp
  errand.cpp
  file_access.cpp
  page_address.cpp
  storage.cpp
  threads.cpp)
