// A WKWebView whose page the test shows in Chromium.
#include <deque>

#include "stand-ins/runtime.h"
#include "stand-ins/test-line.h"

namespace {

struct View {
  Id object;
  std::deque<std::function<void(Id, Id)>> completions;
};

/// A view's number is its place here.
std::deque<View> views;

int numberOf(Id view) { return std::stoi(view->text); }
View& viewAt(int number) { return views.at(static_cast<size_t>(number)); }
Id controllerOf(Id view) { return view->held.at("controller"); }

void setFrame(Id self, Selector, Rect frame) {
  tellTest("frame", numberOf(self), std::to_string(frame.width) + ' ' + std::to_string(frame.height));
}

Id initView(Id self, Selector, Rect frame, Id configuration) {
  const int number = static_cast<int>(views.size());
  self->text = std::to_string(number);
  views.push_back({self, {}});
  hold(self, "controller", configuration->held.at("controller"));
  self->onFree = [number] {
    for (const auto& complete : viewAt(number).completions) complete(nullptr, nullptr);
    tellTest("close", number);
  };
  setFrame(self, nullptr, frame);
  return self;
}

bool mayNavigate(Id view) {
  struct Decision {
    BlockHeader header;
    int64_t policy;
  } decision{{}, 1};
  decision.header.invoke = Address([](Decision* self, int64_t policy) { self->policy = policy; }).value;
  if (Id delegate = view->links["delegate"])
    send(delegate, "webView:decidePolicyForNavigationAction:decisionHandler:", view, Id{}, &decision);
  return decision.policy == 1;
}

Id loadHtml(Id self, Selector, Id html, Id address) {
  if (!mayNavigate(self)) return nullptr;
  Id controller = controllerOf(self);
  tellTest("handler", numberOf(self), controller->text);
  tellTest("script", numberOf(self), controller->held.at("script")->text);
  // The page is megabytes long, so it is sent only when the test asks.
  hold(self, "page", nsString(address->text + '\n' + html->text));
  tellTest("load", numberOf(self));
  return nullptr;
}

void evaluate(Id self, Selector, Id script, const BlockHeader* completion) {
  viewAt(numberOf(self)).completions.push_back(copyBlock<Id, Id>(completion));
  tellTest("run", numberOf(self), script->text);
}

void passKey(Id self, const char* verb, Id event) {
  tellTest(verb, numberOf(self), (event->held.contains("command") ? "Meta+" : "") + event->text);
}

/// Orders may still come for a view that has gone.
void onOrder(const char* verb, const std::function<void(Id view, const std::string& text)>& work) {
  orders()[verb] = [work](int number, const std::string& text) {
    Id view = viewAt(number).object;
    if (view->references > 0) work(autorelease(retain(view)), text);
  };
}

void press(Id view, const std::string& key) {
  const bool hasCommand = key.starts_with("Meta+");
  Id event = autorelease(create("NSEvent", key.substr(hasCommand ? 5 : 0)));
  if (hasCommand) {
    hold(event, "command", nsString(""));
    send<bool>(view, "performKeyEquivalent:", event);
  } else {
    send(view, "keyDown:", event);
    send(view, "keyUp:", autorelease(create("NSEvent", key)));
  }
}

void takeOrders() {
  onOrder("message", [](Id view, const std::string& text) {
    Id handler = controllerOf(view)->held["handler"];
    Id message = autorelease(create("WKScriptMessage", text));
    if (handler) send(handler, "userContentController:didReceiveScriptMessage:", controllerOf(view), message);
  });
  onOrder("fetch", [](Id view, const std::string&) { tellTest("page", numberOf(view), view->held.at("page")->text); });
  onOrder("done", [](Id view, const std::string&) {
    auto& completions = viewAt(numberOf(view)).completions;
    completions.front()(nullptr, nullptr);
    completions.pop_front();
  });
  onOrder("navigate", [](Id view, const std::string&) {
    tellTest("policy", numberOf(view), mayNavigate(view) ? "allow" : "cancel");
  });
  onOrder("crash", [](Id view, const std::string&) {
    send(view->links["delegate"], "webViewWebContentProcessDidTerminate:", view);
  });
  onOrder("press", press);
}

Id newConfiguration() {
  Id configuration = create("WKWebViewConfiguration");
  configuration->held["controller"] = create("WKUserContentController");
  return configuration;
}

Id initScript(Id self, Selector, Id source) {
  self->text = source->text;
  return self;
}

void addHandler(Id self, Selector, Id handler, Id name) {
  hold(self, "handler", handler);
  self->text = name->text;
}

}  // namespace

void defineWebKit() {
  defineClass("WKWebViewConfiguration", "",
              {{"+new", newConfiguration},
               {"userContentController", controllerOf},
               {"setWebsiteDataStore:", [](Id self, Selector, Id store) { hold(self, "store", store); }}});
  defineClass("WKWebsiteDataStore", "",
              {{"+nonPersistentDataStore", [] { return autorelease(create("WKWebsiteDataStore")); }}});
  defineClass("WKUserScript", "", {{"initWithSource:injectionTime:forMainFrameOnly:", initScript}});
  defineClass("WKScriptMessage", "", {{"body", [](Id self) { return nsString(self->text); }}});
  defineClass("WKUserContentController", "",
              {{"addUserScript:", [](Id self, Selector, Id script) { hold(self, "script", script); }},
               {"addScriptMessageHandler:name:", addHandler},
               {"removeAllScriptMessageHandlers", [](Id self) { hold(self, "handler", nullptr); }}});
  defineClass(
      "WKWebView", "NSView",
      {{"initWithFrame:configuration:", initView},
       {"setFrame:", setFrame},
       {"setNavigationDelegate:", [](Id self, Selector, Id delegate) { self->links["delegate"] = delegate; }},
       {"loadHTMLString:baseURL:", loadHtml},
       {"evaluateJavaScript:completionHandler:", evaluate},
       {"keyDown:", [](Id self, Selector, Id event) { passKey(self, "down", event); }},
       {"keyUp:", [](Id self, Selector, Id event) { passKey(self, "up", event); }},
       {"performKeyEquivalent:", [](Id self, Selector, Id event) { return passKey(self, "press", event), true; }},
       {"tryToPerform:with:",
        [](Id self, Selector, Selector action) { return tellTest("perform", numberOf(self), action), true; }}});
  takeOrders();
}
