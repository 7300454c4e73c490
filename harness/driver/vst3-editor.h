#pragma once

#include <bit>

#include "vst3-services.h"

class Vst3Editor final : public HostedEditor {
 public:
  /// The frame offers `runLoop`, unless that is null.
  Vst3Editor(v3_plugin_view** view, RunLoop* runLoop) : view_(view), frame_(*this) {
    require(view_ != nullptr, "the editor was not created");
    frame_.offeredId = v3_run_loop_iid;
    frame_.offered = runLoop;
    v3_cpp_obj(view_)->set_frame(view_, frame_.as<v3_plugin_frame>());
  }

  ~Vst3Editor() override {
    v3_cpp_obj(view_)->removed(view_);
    v3_cpp_obj(view_)->set_frame(view_, nullptr);
    expect(v3_cpp_obj_unref(view_) == 0 && frame_.references == 0,
           "the view outlived its last reference, or kept its frame");
  }

  void attach(uintptr_t parentWindow) override {
    require(v3_cpp_obj(view_)->attached(view_, std::bit_cast<void*>(parentWindow), kVst3WindowType) == V3_OK,
            "the editor did not open");
  }

  void setScale(double scale) override {
    v3_plugin_view_content_scale** scaling = nullptr;
    require(v3_cpp_obj_query_interface(view_, v3_plugin_view_content_scale_iid, &scaling) == V3_OK,
            "the editor cannot be scaled");
    const v3_result result = v3_cpp_obj(scaling)->set_content_scale_factor(scaling, static_cast<float>(scale));
    v3_cpp_obj_unref(scaling);
    require(result == V3_OK, "the scale was refused");
  }

  void resize(WindowSize wanted) override {
    v3_view_rect rect{0, 0, static_cast<int32_t>(wanted.width), static_cast<int32_t>(wanted.height)};
    require(v3_cpp_obj(view_)->can_resize(view_) == V3_TRUE &&
                v3_cpp_obj(view_)->check_size_constraint(view_, &rect) == V3_TRUE &&
                v3_cpp_obj(view_)->on_size(view_, &rect) == V3_OK,
            "the editor was not resized");
  }

  WindowSize size() override {
    v3_view_rect rect{};
    require(v3_cpp_obj(view_)->get_size(view_, &rect) == V3_OK, "the editor has no size");
    return sizeOf(rect);
  }

 private:
  struct Frame : Lent {
    explicit Frame(Vst3Editor& owner) : editor(owner) {}

    virtual v3_result V3_API resizeView(v3_plugin_view** view, v3_view_rect* rect) {
      if (!expect(isMainThread(), "a size was asked for on another thread than the main one")) return V3_FALSE;
      // Hosts skip a request for the size that the view says it has.
      const WindowSize wanted = sizeOf(*rect);
      if (wanted.width == editor.size().width && wanted.height == editor.size().height) return V3_OK;
      editor.requestedSize = wanted;
      return v3_cpp_obj(view)->on_size(view, rect);
    }

    Vst3Editor& editor;
  };

  static WindowSize sizeOf(const v3_view_rect& rect) {
    return {static_cast<uint32_t>(rect.right - rect.left), static_cast<uint32_t>(rect.bottom - rect.top)};
  }

  v3_plugin_view** view_;
  Frame frame_;
};
