using ColorGen.Core.Processes;

namespace ColorGen.Core.Algebra;

/// <summary>
/// A linear operator on colour tensors that takes real ones to real ones. Two that are the same operator must be equal, since
/// a relabelling counts as a symmetry if it gives an equal one.
/// </summary>
public interface IColorOperator
{
    /// <summary>The operator that does to a bra what this one does to a ket.</summary>
    IColorOperator Adjoint { get; }

    TraceSum Apply(TraceSum tensor, Process process);

    /// <summary>The operator that does to relabelled tensors what this one does to the original ones.</summary>
    IColorOperator Relabel(Relabeling relabeling);
}
