// Takes the place of a module that no source defines. Number says which, and the build ends if this is elaborated.
module panelsim_missing #(
    parameter int Number = -1
);
  if (Number >= 0) begin : g_needed
    $error("panelsim misses module %0d", Number);
  end
endmodule
