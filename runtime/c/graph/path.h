// The path between two nodes.
//
// Of the lightest paths it is one with the fewest edges, and of those the one that takes the
// earliest edge at every node. Which search finds it has no bearing on that.
#ifndef VGM_GRAPH_PATH_H
#define VGM_GRAPH_PATH_H

#include "body.h"

enum { VGM_NO_PATH = -1, VGM_GAVE_UP = -2 };

// Each returns the path's weight, or VGM_NO_PATH. If there is a path and `nodes` is not NULL,
// that becomes the vect of its nodes. The first searches from the source, and may return
// VGM_GAVE_UP; the others search from both ends.
double vgm_forward_path(VgmVect *nodes, const VgmGraph *graph, uint32_t source, uint32_t target,
                        VgmSite site);
double vgm_unweighted_path(VgmVect *nodes, const VgmGraph *graph, uint32_t source, uint32_t target,
                           VgmSite site);
double vgm_weighted_path(VgmVect *nodes, const VgmGraph *graph, uint32_t source, uint32_t target,
                         VgmSite site);

#endif
