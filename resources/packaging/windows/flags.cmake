# The readers recurse, and Windows gives a program a small stack. Batches outgrow the ordinary object format.
add_link_options(-static -Wl,--stack,8388608)
add_compile_options(-Wa,-mbig-obj)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
set(qt_extras Concurrent)
