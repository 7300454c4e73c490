// The stand-in's line to the test: a JSON value a line, on the loopback port that FOLDLINE_STAND_IN_PORT names.
#pragma once

#include <winsock2.h>

#include <cstdlib>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>

/// It never waits, because the test may itself be waiting for the host.
class Line {
 public:
  Line() {
    WSADATA version;
    WSAStartup(MAKEWORD(2, 2), &version);
    socket_ = socket(AF_INET, SOCK_STREAM, 0);
    const char* port = std::getenv("FOLDLINE_STAND_IN_PORT");
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(static_cast<u_short>(port ? std::atoi(port) : 0));
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    if (connect(socket_, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) std::abort();
    u_long on = 1;
    ioctlsocket(socket_, static_cast<long>(FIONBIO), &on);
    setsockopt(socket_, IPPROTO_TCP, TCP_NODELAY, reinterpret_cast<char*>(&on), sizeof on);
  }

  void send(const nlohmann::json& value) {
    unsent_ += value.dump() + '\n';
    flush();
  }

  std::optional<nlohmann::json> receive() {
    flush();
    char buffer[65536];
    for (int count = 0; (count = recv(socket_, buffer, sizeof buffer, 0)) > 0;)
      unread_.append(buffer, static_cast<size_t>(count));
    const size_t end = unread_.find('\n');
    if (end == std::string::npos) return std::nullopt;
    nlohmann::json value = nlohmann::json::parse(unread_.substr(0, end));
    unread_.erase(0, end + 1);
    return value;
  }

 private:
  void flush() {
    const int count = unsent_.empty() ? 0 : ::send(socket_, unsent_.data(), static_cast<int>(unsent_.size()), 0);
    if (count > 0) unsent_.erase(0, static_cast<size_t>(count));
  }

  SOCKET socket_;
  std::string unsent_;
  std::string unread_;
};
