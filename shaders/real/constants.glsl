// Earth and its air. This is C++ as well as GLSL: lesson_17/real/Constants.h includes it, so the
// table of haze is worked out for the values that the program was built with.
const float EARTH_RADIUS_KM = 6371.0F;
const float AIR_KM = 100.0F;

// The gas and the haze thin out by a factor of e in these heights.
const float RAYLEIGH_KM = 8.0F;
const float MIE_KM = 1.8F;
// Ozone is thickest at this height, and ends that far below and above it.
const float OZONE_KM = 25.0F;
const float OZONE_REACH_KM = 15.0F;

// For each kilometre where it is thickest, and for red, green and blue light of 610, 550 and 465 nm.
const vec3 RAYLEIGH_SCATTERING = vec3(8.96e-3F, 13.56e-3F, 26.5e-3F);
const vec3 OZONE_ABSORPTION = vec3(2.4e-3F, 1.8e-3F, 0.2e-3F);
const float MIE_EXTINCTION = 0.04F;
