#include "workbench/views.h"

#include "views/automaton/automaton_view.h"
#include "views/explore/explore_view.h"
#include "views/relevance/relevance_view.h"
#include "views/schema/schema_view.h"
#include "views/stages/stages_view.h"
#include "views/statistics/statistics_view.h"
#include "views/witness/witness_view.h"

namespace accltl {

std::map<Tab, ViewTab*> makeViews(Session& session) {
    std::map<Tab, ViewTab*> views;
    views[Tab::witness] = new WitnessView(session);
    views[Tab::explore] = new ExploreView(session);
    views[Tab::automaton] = new AutomatonView(session);
    views[Tab::stages] = new StagesView(session);
    views[Tab::schema] = new SchemaView(session);
    views[Tab::relevance] = new RelevanceView(session);
    views[Tab::statistics] = new StatisticsView(session);
    return views;
}

} // namespace accltl
