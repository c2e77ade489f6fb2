target_sources(dwindle_solver PRIVATE
  acceptance.cpp
  algorithm.cpp
  line_search.cpp
  referee.cpp
  scout.cpp
  unbounded.cpp
)
