// All that we use of Apple's frameworks. test/platforms/macos-declarations.test.ts compares each declaration here with
// bindings that were generated from Apple's headers.
#pragma once

#include "editor/macos/objc.h"

namespace foldline::cocoa {

// Core Foundation
struct TimerContext {
  Integer version;
  void* info;
  void* retain;
  void* release;
  void* copyDescription;
};
using TimerCallback = void (*)(Id timer, void* info);
inline const Function<double()> kNow{kCoreFoundation, "CFAbsoluteTimeGetCurrent"};
inline const Function<Id()> kMainLoop{kCoreFoundation, "CFRunLoopGetMain"};
inline const Function<Id(Id, double, double, Unsigned, Integer, TimerCallback, TimerContext*)> kCreateTimer{
    kCoreFoundation, "CFRunLoopTimerCreate"};
inline const Function<void(Id, Id, Id)> kAddTimer{kCoreFoundation, "CFRunLoopAddTimer"};
inline const Function<void(Id)> kInvalidateTimer{kCoreFoundation, "CFRunLoopTimerInvalidate"};
inline Id commonModes() { return *static_cast<Id*>(symbolIn(kCoreFoundation, "kCFRunLoopCommonModes")); }
inline Id defaultMode() { return *static_cast<Id*>(symbolIn(kCoreFoundation, "kCFRunLoopDefaultMode")); }

// Foundation
inline constexpr Method<Id(const char*)> kStringWithUtf8{"NSString", "stringWithUTF8String:"};
inline constexpr Method<const char*()> kUtf8{"NSString", "UTF8String"};
inline constexpr Method<Unsigned()> kCount{"NSArray", "count"};
inline constexpr Method<Id(Unsigned)> kObjectAt{"NSArray", "objectAtIndex:"};
inline constexpr Method<Id(Id)> kUrlWithString{"NSURL", "URLWithString:"};
inline constexpr Method<const char*()> kFileName{"NSURL", "fileSystemRepresentation"};

// AppKit
inline constexpr Integer NSModalResponseOK = 1;
inline constexpr Integer NSApplicationActivationPolicyRegular = 0;
inline constexpr Unsigned NSWindowStyleMaskTitled = 1;
inline constexpr Unsigned NSBackingStoreBuffered = 2;
inline constexpr Method<Id()> kSharedApplication{"NSApplication", "sharedApplication"};
inline constexpr Method<Id()> kMainMenu{"NSApplication", "mainMenu"};
inline constexpr Method<bool(Integer)> kSetActivationPolicy{"NSApplication", "setActivationPolicy:"};
inline constexpr Method<void()> kFinishLaunching{"NSApplication", "finishLaunching"};
inline constexpr Method<Id(Unsigned, Id, Id, bool)> kNextEvent{"NSApplication",
                                                               "nextEventMatchingMask:untilDate:inMode:dequeue:"};
inline constexpr Method<void(Id)> kSendEvent{"NSApplication", "sendEvent:"};
inline constexpr Method<Id(Rect, Unsigned, Unsigned, bool)> kInitWindow{"NSWindow",
                                                                        "initWithContentRect:styleMask:backing:defer:"};
inline constexpr Method<Id()> kContentView{"NSWindow", "contentView"};
inline constexpr Method<void()> kOrderFront{"NSWindow", "orderFrontRegardless"};
inline constexpr Method<void(Id)> kOrderOut{"NSWindow", "orderOut:"};
inline constexpr Method<Id()> kCharacters{"NSEvent", "characters"};
inline constexpr Method<void(Id)> kKeyDown{"NSResponder", "keyDown:"};
inline constexpr Method<void(Id)> kKeyUp{"NSResponder", "keyUp:"};
inline constexpr Method<bool(Id)> kPerformKeyEquivalent{"NSResponder", "performKeyEquivalent:"};
inline constexpr Method<bool(Selector, Id)> kTryToPerform{"NSResponder", "tryToPerform:with:"};
inline constexpr Method<bool(Id)> kAcceptsFirstMouse{"NSView", "acceptsFirstMouse:"};
inline constexpr Method<void(Id)> kAddSubview{"NSView", "addSubview:"};
inline constexpr Method<void()> kRemoveFromSuperview{"NSView", "removeFromSuperview"};
inline constexpr Method<void(Rect)> kSetFrame{"NSView", "setFrame:"};
inline constexpr Method<Id()> kSuperview{"NSView", "superview"};
inline constexpr Method<Id()> kWindow{"NSView", "window"};
inline constexpr Method<Id(Id, Id, Selector)> kButtonWithTitle{"NSButton", "buttonWithTitle:target:action:"};
inline constexpr Method<void(bool)> kSetBordered{"NSButton", "setBordered:"};
inline constexpr Method<Id()> kSavePanel{"NSSavePanel", "savePanel"};
inline constexpr Method<void(Id)> kSetMessage{"NSSavePanel", "setMessage:"};
inline constexpr Method<void(Id)> kSetNameField{"NSSavePanel", "setNameFieldStringValue:"};
inline constexpr Method<void(Id, Block<Integer>*)> kBeginSheet{"NSSavePanel",
                                                               "beginSheetModalForWindow:completionHandler:"};
inline constexpr Method<void(Id)> kCancel{"NSSavePanel", "cancel:"};
inline constexpr Method<Id()> kUrl{"NSSavePanel", "URL"};
inline constexpr Method<Id()> kOpenPanel{"NSOpenPanel", "openPanel"};
inline constexpr Method<void(bool)> kAllowSeveral{"NSOpenPanel", "setAllowsMultipleSelection:"};
inline constexpr Method<Id()> kUrls{"NSOpenPanel", "URLs"};

// WebKit
inline constexpr Integer WKUserScriptInjectionTimeAtDocumentStart = 0;
inline constexpr Integer WKNavigationActionPolicyCancel = 0;
inline constexpr Integer WKNavigationActionPolicyAllow = 1;
inline constexpr Method<Id()> kNewConfiguration{"WKWebViewConfiguration", "new"};
inline constexpr Method<Id()> kContentController{"WKWebViewConfiguration", "userContentController"};
inline constexpr Method<void(Id)> kSetDataStore{"WKWebViewConfiguration", "setWebsiteDataStore:"};
inline constexpr Method<Id()> kNonPersistentStore{"WKWebsiteDataStore", "nonPersistentDataStore"};
inline constexpr Method<Id(Id, Integer, bool)> kInitScript{"WKUserScript",
                                                           "initWithSource:injectionTime:forMainFrameOnly:"};
inline constexpr Method<void(Id)> kAddUserScript{"WKUserContentController", "addUserScript:"};
inline constexpr Method<void(Id, Id)> kAddHandler{"WKUserContentController", "addScriptMessageHandler:name:"};
inline constexpr Method<void()> kRemoveHandlers{"WKUserContentController", "removeAllScriptMessageHandlers"};
inline constexpr Method<Id()> kBody{"WKScriptMessage", "body"};
inline constexpr Method<Id(Rect, Id)> kInitWebView{"WKWebView", "initWithFrame:configuration:"};
inline constexpr Method<void(Id)> kSetNavigationDelegate{"WKWebView", "setNavigationDelegate:"};
inline constexpr Method<Id(Id, Id)> kLoadHtml{"WKWebView", "loadHTMLString:baseURL:"};
inline constexpr Method<void(Id, Block<Id, Id>*)> kEvaluate{"WKWebView", "evaluateJavaScript:completionHandler:"};
inline constexpr Method<void(Id, Id)> kDidReceiveMessage{"WKScriptMessageHandler",
                                                         "userContentController:didReceiveScriptMessage:"};
inline constexpr Method<void(Id, Id, Block<Integer>*)> kDecidePolicy{
    "WKNavigationDelegate", "webView:decidePolicyForNavigationAction:decisionHandler:"};
inline constexpr Method<void(Id)> kProcessDidTerminate{"WKNavigationDelegate", "webViewWebContentProcessDidTerminate:"};

inline Id nsString(const std::string& text) { return kStringWithUtf8.ofClass(text.c_str()); }

inline std::string utf8Of(Id string) {
  const char* text = kUtf8(string);
  return text ? text : "";
}

}  // namespace foldline::cocoa
