#include "stand-ins/test-line.h"

#include <sys/socket.h>
#include <sys/un.h>

#include <sstream>

#include "editor/base64.h"
#include "stand-ins/runtime.h"

namespace {

int connectToTest() {
  const char* path = std::getenv("FOLDLINE_DESKTOP");
  if (!path) return -1;
  sockaddr_un address{AF_UNIX, {}};
  std::snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
  const int line = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(line, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) die("the test does not answer");
  return line;
}

/// The test cannot read while it waits for the driver, so sending never waits either.
std::string unsent;
std::string received;

}  // namespace

std::map<std::string, Order>& orders() {
  static std::map<std::string, Order> all = {
      {"census", [](int, const std::string&) { tellTest("census", 0, census()); }}};
  return all;
}

void tellTest(const std::string& verb, int view, const std::string& text) {
  const std::string encoded = foldline::toBase64({reinterpret_cast<const uint8_t*>(text.data()), text.size()});
  unsent += verb + ' ' + std::to_string(view) + ' ' + encoded + '\n';
}

void obeyTest() {
  static const int kLine = connectToTest();
  const ssize_t sent = ::send(kLine, unsent.data(), unsent.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  if (sent > 0) unsent.erase(0, static_cast<size_t>(sent));
  char piece[65536];
  for (ssize_t count = 0; (count = recv(kLine, piece, sizeof piece, MSG_DONTWAIT)) > 0;)
    received.append(piece, static_cast<size_t>(count));
  for (size_t end = 0; (end = received.find('\n')) != std::string::npos;) {
    std::istringstream words(received.substr(0, end));
    received.erase(0, end + 1);
    std::string verb;
    std::string encoded;
    int view = 0;
    words >> verb >> view >> encoded;
    const auto bytes = foldline::fromBase64(encoded).value_or(std::vector<uint8_t>());
    withPool([&] { orders().at(verb)(view, {bytes.begin(), bytes.end()}); });
  }
}
