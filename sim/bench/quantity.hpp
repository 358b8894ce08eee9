#pragma once

#include "core/quantity.hpp"
