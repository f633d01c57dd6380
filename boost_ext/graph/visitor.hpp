// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_VISITOR_HPP
#define BOOST_EXT_GRAPH_VISITOR_HPP

namespace boost_ext {

/// The stages of a call, in order. A call skips those that it does not need. `peel` is the
/// contraction of the vertices of low degree.
enum class hidden_edge_stage { read, reweight, peel, solve, write };

/// Returns the name of the enumerator.
inline const char* to_string(hidden_edge_stage stage)
{
    static const char* const names[] = {"read", "reweight", "peel", "solve", "write"};
    return names[static_cast<int>(stage)];
}

/// A visitor that does nothing. Derive from it, and define the events that you want to receive.
/// Events come on the calling thread, and throwing from one cancels the call.
struct default_hidden_edge_visitor {
    /// The call invokes this at the start of each stage that it needs.
    template <class Graph>
    void begin_stage(hidden_edge_stage /*stage*/, const Graph& /*g*/) const
    {
    }

    /// Reports how much of the call is done. `fraction` rises with every event, and is 1 in the
    /// last event of a successful call.
    template <class Graph>
    void progress(double /*fraction*/, const Graph& /*g*/) const
    {
    }
};

} // namespace boost_ext

#endif
