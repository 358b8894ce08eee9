#include "bench/design_spec.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/text.hpp"

namespace psim {
namespace {

Path existing_folder(const Node& node) {
  if (!std::filesystem::is_directory(path_of(node)))
    node.fail(fmt::format("there is no folder '{}'", shown(path_of(node))));
  return path_of(node);
}

void read_defines(DesignSpec& design, const Node& node) {
  if (node.kind != Node::Kind::table) {
    for (const Node& item : node.items()) design.defines.push_back(item.text());
    return;
  }
  for (const Node& entry : node.entries()) {
    if (entry.kind != Node::Kind::boolean) {
      design.defines.push_back(entry.key + "=" + entry.spelled());
    } else if (entry.boolean()) {
      design.defines.push_back(entry.key);
    }
  }
}

void read_sources(DesignSpec& design, const Node& node) {
  for (const Node& source : node.items()) {
    if (is_project_file(source.text()))
      source.fail(fmt::format("'{}' is a project; name it with 'project'", source.text()));
    add_sources(design, source.text(), source.folder, source.place);
  }
}

Project read_named_project(const Node& name, const Node* target) {
  if (!std::filesystem::is_regular_file(path_of(name)))
    name.fail(fmt::format("there is no project file '{}'", shown(path_of(name))));
  return target == nullptr ? read_project(path_of(name)) : read_project(path_of(name), target->text(), target->place);
}

/// The value of a project's parameter, of the kind that its spelling shows.
Node value_of(const Project::Setting& setting) {
  Node value{Node::Kind::text, setting.name, setting.place, {}, setting.value};
  const std::string& text = setting.value;
  const auto is_all = [&](auto& number) {
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
    return failure == std::errc() && end == text.data() + text.size();
  };
  if (setting.is_text) return value;
  if (text.size() > 1 && text.front() == '"' && text.back() == '"') {
    value.string = text.substr(1, text.size() - 2);
  } else if (lower_case(text) == "true" || lower_case(text) == "false") {
    value.kind = Node::Kind::boolean;
    value.number = lower_case(text) == "true" ? 1 : 0;
  } else if (is_all(value.number)) {
    value.kind = Node::Kind::integer;
  } else if (is_all(value.fraction) && std::isfinite(value.fraction)) {
    value.kind = Node::Kind::real;
  }
  return value;
}

}  // namespace

void follow_project(DesignSpec& design, const Project& project) {
  add_project(design, project);
  design.workdir = design.project_folder;
  design.constrained_clocks = read_clock_constraints(project.constraint_files);
  design.project_notes = project.notes;
  design.project_warnings = project.warnings;
  if (design.top.empty() && !project.top.empty())
    std::tie(design.top, design.top_place) = std::tie(project.top, project.top_place);
  // The project's parameters are for its own top.
  if (!project.top.empty() && lower_case(design.top) != lower_case(project.top)) return;
  for (const Project::Setting& setting : project.parameters) {
    const auto is_same = [&](const Parameter& own) { return own.name == setting.name; };
    if (std::none_of(design.parameters.begin(), design.parameters.end(), is_same))
      design.parameters.push_back({setting.name, value_of(setting), true});
  }
}

DesignSpec read_design_spec(const Node& table) {
  table.allow({"sources", "project", "target", "stubs", "top", "parameters", "defines", "include_dirs", "workdir",
               "verilator_args", "assertions"});
  DesignSpec design;
  design.folder = design.workdir = table.folder;
  const Node* project = table.find("project");
  if (project == nullptr || table.find("sources") != nullptr) read_sources(design, table.at("sources"));
  if (project == nullptr && design.sources.empty()) table.at("sources").fail("'sources' is empty");
  design.top_place = table.place;
  if (const Node* top = table.find("top")) {
    design.top = top->text();
    design.top_place = top->place;
  }
  if (const Node* parameters = table.find("parameters")) {
    for (const Node& entry : parameters->entries()) {
      if (entry.kind == Node::Kind::table || entry.kind == Node::Kind::array)
        entry.fail(fmt::format("parameter '{}' must be a number, a boolean or text", entry.key));
      design.parameters.push_back({entry.key, entry});
    }
  }
  if (const Node* defines = table.find("defines")) read_defines(design, *defines);
  if (const Node* folders = table.find("include_dirs")) {
    for (const Node& folder : folders->items()) design.include_dirs.push_back(existing_folder(folder));
  }
  if (const Node* stubs = table.find("stubs")) {
    for (const Node& module : stubs->items()) design.stubs.emplace(module.text(), module.place);
  }
  const Node* target = table.find("target");
  if (project != nullptr) {
    follow_project(design, read_named_project(*project, target));
    if (design.sources.empty()) project->fail("the project has no Verilog or VHDL file that is there");
  } else if (target != nullptr) {
    target->fail("'target' chooses among those of a 'project', and there is none");
  }
  if (const Node* workdir = table.find("workdir")) design.workdir = existing_folder(*workdir);
  if (const Node* assertions = table.find("assertions")) design.assertions = assertions->boolean();
  if (const Node* arguments = table.find("verilator_args")) {
    for (const Node& argument : arguments->items()) design.verilator_args.push_back(argument.text());
  }
  return design;
}

}  // namespace psim
