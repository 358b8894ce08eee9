#include "core/part.hpp"

#include "core/family.hpp"

namespace psim {

bool Part::is_streamed() const { return family->traits().sampling == Sampling::every_edge; }

bool Part::has_frames() const { return family->traits().has_frames; }

bool Part::has_picture() const { return family->traits().has_picture; }

std::optional<double> Part::frame_rate() const { return family->frame_rate(*this); }

}  // namespace psim
