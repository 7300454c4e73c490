// The line to harness/macos/desktop.ts, which shows the pages and plays the user. It is the socket that
// FOLDLINE_DESKTOP names. Each line is a verb, the number of a web view, and a text in Base64.
#pragma once

#include <functional>
#include <map>
#include <string>

using Order = std::function<void(int view, const std::string& text)>;

/// By verb.
std::map<std::string, Order>& orders();
void tellTest(const std::string& verb, int view, const std::string& text = {});
/// Carries out the orders that have come.
void obeyTest();
