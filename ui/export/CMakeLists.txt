target_sources(dwindle_ui PRIVATE
  animation.cpp
  figures.cpp
  gif_writer.cpp
  page_chapter.cpp
  picture_file.cpp
  scene_text.cpp
  slides.cpp
  svg_elements.cpp
  web_page.cpp)
