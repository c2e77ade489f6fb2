# Qt is built with these two, and exceptions must be of one kind throughout.
add_compile_options(-fwasm-exceptions -msimd128)
set(qt_extras "")
