#include "webview/page.h"

#include <cstdlib>
#include <utility>

#include "editor/services/page.h"

namespace foldline::webview {

namespace {

constexpr const char* kScheme = "foldline";
constexpr const char* kAddress = "foldline://editor/";
constexpr const char* kSendScript =
    "function IPlugSendMsg(message) { webkit.messageHandlers.callback.postMessage(message); }";

/// Allows the first load, which is ours, and no other.
gboolean decidePolicy(WebKitWebView*, WebKitPolicyDecision* decision, WebKitPolicyDecisionType type) {
  static bool hasNavigated = false;
  const bool allowed = type == WEBKIT_POLICY_DECISION_TYPE_RESPONSE || !std::exchange(hasNavigated, true);
  if (allowed) webkit_policy_decision_use(decision);
  else webkit_policy_decision_ignore(decision);
  return TRUE;
}

gboolean suppress() { return TRUE; }

/// The plugin notices, and offers to start again.
void giveUp() { std::_Exit(EXIT_FAILURE); }

WebKitSettings* pageSettings() {
  WebKitSettings* settings = webkit_settings_new();
  // With some drivers an embedded OpenGL window stays blank, and the page is flat enough to do without.
  webkit_settings_set_hardware_acceleration_policy(settings, WEBKIT_HARDWARE_ACCELERATION_POLICY_NEVER);
  webkit_settings_set_enable_webgl(settings, FALSE);
  webkit_settings_set_enable_media(settings, FALSE);
  webkit_settings_set_enable_webaudio(settings, FALSE);
  webkit_settings_set_enable_page_cache(settings, FALSE);
  webkit_settings_set_enable_developer_extras(settings, g_getenv("WEBKIT_INSPECTOR_HTTP_SERVER") != nullptr);
  return settings;
}

}  // namespace

WebKitWebView* createPageView() {
  WebKitWebContext* context = webkit_web_context_new_ephemeral();
  webkit_web_context_set_cache_model(context, WEBKIT_CACHE_MODEL_DOCUMENT_VIEWER);
  webkit_security_manager_register_uri_scheme_as_secure(webkit_web_context_get_security_manager(context), kScheme);

  auto* view =
      WEBKIT_WEB_VIEW(g_object_new(WEBKIT_TYPE_WEB_VIEW, "web-context", context, "settings", pageSettings(), nullptr));
  webkit_user_content_manager_add_script(
      webkit_web_view_get_user_content_manager(view),
      webkit_user_script_new(kSendScript, WEBKIT_USER_CONTENT_INJECT_TOP_FRAME,
                             WEBKIT_USER_SCRIPT_INJECT_AT_DOCUMENT_START, nullptr, nullptr));
  const GdkRGBA background{kPageGround[0] / 255.0, kPageGround[1] / 255.0, kPageGround[2] / 255.0, 1};
  webkit_web_view_set_background_color(view, &background);
  g_signal_connect(view, "decide-policy", G_CALLBACK(decidePolicy), nullptr);
  g_signal_connect(view, "context-menu", G_CALLBACK(suppress), nullptr);
  g_signal_connect(view, "web-process-terminated", G_CALLBACK(giveUp), nullptr);
  return view;
}

void loadPage(WebKitWebView* view) {
  // In one piece. From a stream WebKit takes a few kilobytes at a time, and copies the whole script again for each.
  GBytes* page = g_bytes_new_static(editorPage().data(), editorPage().size());
  webkit_web_view_load_bytes(view, page, "text/html", "UTF-8", kAddress);
  g_bytes_unref(page);
}

void scalePage(WebKitWebView* view, double scale) {
  // WebKit enlarges pages by the desktop's font resolution, which the host's scale already stands for.
  const double dpi = gdk_screen_get_resolution(gdk_screen_get_default());
  webkit_web_view_set_zoom_level(view, dpi > 0 ? scale * 96 / dpi : scale);
}

}  // namespace foldline::webview
