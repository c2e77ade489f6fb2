target_sources(dwindle_ui PRIVATE
  built_ins.cpp
  documents.cpp
  evidence_json.cpp
  json_field.cpp
  model_files.cpp
  nl_json.cpp
  opening_scene.cpp
  options_json.cpp
  run_json.cpp
  scene_changes.cpp
  scene_file.cpp
  scene_json.cpp
  scene_link.cpp
  study_files.cpp
  text_export.cpp
  unsaved_work.cpp
  views_json.cpp)
