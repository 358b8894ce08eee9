// What a family knows stays in its folder.
#include <set>

#include "catalogue.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

/// Every folder of models/ but core.
std::vector<std::string> family_folders() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(kSource / "models")) {
    if (entry.is_directory() && entry.path().filename() != "core") names.push_back(entry.path().filename());
  }
  return names;
}

TEST(Layout, EachFolderIsOneFamilyOfTheCatalogue) {
  std::vector<std::string> listed;
  for (const Family* family : families()) {
    if (family->traits().name != "toy") listed.emplace_back(family->traits().name);
  }
  EXPECT_THAT(listed, ::testing::UnorderedElementsAreArray(family_folders()));
}

TEST(Layout, NoOtherCodeNamesAFamilyItsHeadersOrItsRules) {
  std::vector<Path> files{kSource / "models/catalogue.cpp", kSource / "models/catalogue.hpp"};
  for (const char* folder : {"models/core", "sim"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(kSource / folder)) {
      const bool is_public = entry.path().parent_path().filename() == "panelsim";
      if (entry.path().string().ends_with("pp") && !is_public) files.push_back(entry.path());
    }
  }
  ASSERT_GT(files.size(), 100);
  const std::vector<std::string> names = family_folders();
  for (const Path& file : files) {
    const std::string text = read_file(file);
    for (const std::string& name : names) {
      for (const std::string& sign : {'"' + name + '"', '"' + name + '/', '"' + name + '.', name + "_family"})
        EXPECT_EQ(text.find(sign), std::string::npos) << file << " has " << sign;
    }
  }
}

TEST(Layout, NoTwoFamiliesHaveAPartOrARuleOfOneName) {
  std::set<std::string> seen;
  for (const auto& [path, text] : model_resources()) {
    const bool is_new = !path.ends_with(".toml") || seen.insert(Path(path).filename()).second;
    EXPECT_TRUE(is_new) << path;
  }
  for (const std::string& rule : rule_names()) EXPECT_TRUE(seen.insert(rule).second) << rule;
}

}  // namespace
}  // namespace psim::test
