target_sources(dwindle_ui PRIVATE
  background_worker.cpp
  file_access.cpp)
