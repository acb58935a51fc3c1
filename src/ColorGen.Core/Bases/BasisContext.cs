using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>What all the bases of one request share.</summary>
public sealed record BasisContext(Process Process, Normalization Normalization, CancellationToken Cancellation);
