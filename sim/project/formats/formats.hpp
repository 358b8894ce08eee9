// One reader for each kind of project file.
#pragma once

#include "project/formats/listing.hpp"

namespace psim {

void read_vivado_project(Listing& listing);
void read_quartus_project(Listing& listing);
void read_gowin_project(Listing& listing);
/// Diamond's .ldf and Radiant's .rdf.
void read_lattice_project(Listing& listing);
void read_fusesoc_core(Listing& listing);

}  // namespace psim
