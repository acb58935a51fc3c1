using ColorGen.Tool.Emitting;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The subroutine that all colour links of a Born call. It computes them together, and keeps them.</summary>
internal static class LinkRoutine
{
    /// <summary>Adds it to a module, and gives its name.</summary>
    /// <param name="module">Has the colour correlations.</param>
    /// <param name="legs">How many legs the module has.</param>
    /// <param name="link">One of the links, for its sizes.</param>
    /// <param name="jamps">The subroutine that adds the amplitudes of one helicity into the slots of each order.</param>
    public static string Add(ColorModule module, int legs, ColorLink link, string jamps) =>
        module.Add("links", $"{jamps} {link.Amplitudes} {link.Helicities} {link.Orders}", (writer, name) =>
        {
            writer.Comment("Gives <T_i.T_j> between each two split orders, summed over the helicities that are marked as good.");
            writer.Block($"recursive subroutine {name}(amp, good, i, j, terms)", () =>
            {
                writer.Lines(
                    "use, intrinsic :: iso_fortran_env, only: real64",
                    "use, intrinsic :: iso_c_binding, only: c_int, c_loc, c_ptr, c_size_t",
                    $"use {module.Name}, only: correlate_sum => {module.Name}_correlate_sum, "
                    + $"correlate_between => {module.Name}_correlate_between",
                    "implicit none",
                    $"integer, parameter :: graphs = {link.Amplitudes}, helicities = {link.Helicities}",
                    $"integer, parameter :: orders = {link.Orders}, slots = {module.Size}, legs = {legs}");
                writer.Text(Resource.Read("links.f90").Replace("JAMP_SUMS", jamps));
                writer.Lines(Banner.Call);
            }, "end subroutine");
        });
}
