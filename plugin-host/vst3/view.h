#pragma once

#include "vst3/instance.h"

namespace foldline::vst3 {

/// A new IPlugView with one reference, or null if this build has no editor. [main thread]
v3_plugin_view** createEditorView(Instance& instance);
v3_plugin_view** asPlugView(View& view);
/// Closes the window, if one is open. [main thread]
void detachEditorView(Instance& instance);

}  // namespace foldline::vst3
