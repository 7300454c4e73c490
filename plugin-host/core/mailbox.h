#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <utility>

namespace foldline {

/// A queue to the audio thread that cannot overflow: a linked list that the sender alone allocates and frees.
/// Letters get rising serial numbers from 1, and the sender can reread them until it forgets them.
template <class Letter>
class Mailbox {
 public:
  Mailbox() = default;
  Mailbox(const Mailbox&) = delete;
  Mailbox& operator=(const Mailbox&) = delete;

  ~Mailbox() {
    while (oldest_) delete std::exchange(oldest_, oldest_->next.load());
  }

  /// [sender]
  uint64_t post(Letter letter) {
    Node* node = new Node{std::move(letter), newest_->serial + 1};
    newest_->next.store(node, std::memory_order_release);
    newest_ = node;
    return node->serial;
  }

  /// [sender] Blanks a letter, unless the receiver has come to it.
  void withdraw(uint64_t serial) {
    for (Node* node = oldest_->next; node; node = node->next) {
      if (node->serial == serial && !node->claimed.exchange(true)) node->letter = Letter{};
    }
  }

  /// [sender] Frees the received letters up to `serial`.
  void forget(uint64_t serial = UINT64_MAX) {
    const uint64_t last = std::min(serial, received_.load(std::memory_order_acquire));
    while (oldest_->serial < last) delete std::exchange(oldest_, oldest_->next.load());
    // The receiver still needs this node's link, but not its contents.
    oldest_->letter = Letter{};
  }

  /// [sender]
  template <class Reader>
  void rereadAfter(uint64_t serial, Reader read) const {
    for (const Node* node = oldest_->next; node; node = node->next) {
      if (node->serial > serial) read(node->letter);
    }
  }

  /// [receiver] Calls `read(letter, serial)` for each new letter.
  template <class Reader>
  void receive(Reader read) {
    while (Node* node = cursor_->next.load(std::memory_order_acquire)) {
      if (!node->claimed.exchange(true)) read(std::as_const(node->letter), node->serial);
      cursor_ = node;
      received_.store(node->serial, std::memory_order_release);
    }
  }

 private:
  struct Node {
    Letter letter{};
    uint64_t serial = 0;
    std::atomic<Node*> next{nullptr};
    std::atomic<bool> claimed{false};
  };

  Node* oldest_ = new Node;
  Node* newest_ = oldest_;
  Node* cursor_ = oldest_;
  std::atomic<uint64_t> received_{0};
};

}  // namespace foldline
