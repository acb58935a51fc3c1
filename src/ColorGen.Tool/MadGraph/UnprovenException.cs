namespace ColorGen.Tool.MadGraph;

/// <summary>Why some of MadGraph's code is left alone. The message is a clause, without a full stop.</summary>
internal sealed class UnprovenException(string reason) : Exception(reason);

/// <summary>Why a rewrite would not pay. The message is a clause, without a full stop.</summary>
internal sealed class NothingToGainException(string reason) : Exception(reason);
