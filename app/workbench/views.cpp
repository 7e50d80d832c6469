#include "workbench/views.h"

#include "views/explore/explore_view.h"
#include "views/relevance/relevance_view.h"
#include "views/statistics/statistics_view.h"
#include "views/witness/witness_view.h"

namespace accltl {

std::map<Tab, ViewTab*> makeViews(Session& session) {
    std::map<Tab, ViewTab*> views;
    views[Tab::witness] = new WitnessView(session);
    views[Tab::explore] = new ExploreView(session);
    views[Tab::relevance] = new RelevanceView(session);
    views[Tab::statistics] = new StatisticsView(session);
    return views;
}

} // namespace accltl
