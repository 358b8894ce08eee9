#pragma once

#include <any>
#include <vector>

namespace psim {

/// Holds at most one value of each type, so that a family can keep its own structs where the rest knows none of them.
class TypedBag {
 public:
  /// The value of that type, or null.
  template <class T>
  const T* find() const {
    for (const Item& item : items_) {
      if (item.type == &type_mark<T>) return std::any_cast<T>(&item.value);
    }
    return nullptr;
  }

  /// The value of that type; a default one if there is none.
  template <class T>
  const T& get() const {
    if (const T* found = find<T>()) return *found;
    static const T unset{};
    return unset;
  }

  /// The value of that type, made if there is none. Making one ends the life of references to the others.
  template <class T>
  T& edit() {
    if (find<T>() == nullptr) items_.push_back({&type_mark<T>, T{}});
    return const_cast<T&>(*find<T>());
  }

 private:
  /// Its address stands for the type, and is quicker to compare than a type_info.
  template <class T>
  static inline char type_mark = 0;

  struct Item {
    const char* type;
    std::any value;
  };

  std::vector<Item> items_;
};

}  // namespace psim
