target_sources(dwindle_solver PRIVATE
  close_look.cpp
  cone_curvature.cpp
  conflict.cpp
  contact.cpp
  curvature.cpp
  diagnosis.cpp
  ending.cpp
  fall.cpp
  kink.cpp
  local_model.cpp
  nearby.cpp
  residuals.cpp
  tie.cpp
  undefined.cpp
)
