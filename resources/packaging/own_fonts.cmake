# dwindle_carry_fonts(FILE...): puts these of Debian's DejaVu fonts into the program, for installOwnFonts().
function(dwindle_carry_fonts)
  set(folder /usr/share/fonts/truetype/dejavu)
  list(TRANSFORM ARGN PREPEND ${folder}/ OUTPUT_VARIABLE files)
  add_library(dwindle_fonts OBJECT)
  target_link_libraries(dwindle_fonts PRIVATE Qt6::Core)
  qt_add_resources(dwindle_fonts own_fonts PREFIX /own-fonts BASE ${folder} FILES ${files})
  target_link_libraries(dwindle PRIVATE dwindle_fonts)
endfunction()
