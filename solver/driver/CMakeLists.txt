target_sources(dwindle_solver PRIVATE
  better_scales.cpp
  driver.cpp
  leg.cpp
  probe.cpp
  scaled_functions.cpp
  solver.cpp
)
