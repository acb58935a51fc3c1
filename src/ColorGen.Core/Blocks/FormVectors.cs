using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>The bra and the ket of a form x†·C·y. Each has one source for each tensor of its operand.</summary>
internal sealed class FormVectors
{
    private FormVectors(Source[] bra, Source[] ket, bool areOne) => (Bra, Ket, AreOne) = (bra, ket, areOne);

    public Source[] Bra { get; }
    public Source[] Ket { get; }

    /// <summary>Whether the form is x†·C·x, which is real and half the work if C is symmetric.</summary>
    public bool AreOne { get; }

    public static FormVectors One(Source[] vector) => new(vector, vector, areOne: true);

    public static FormVectors Two(Source[] bra, Source[] ket) => new(bra, ket, areOne: false);

    /// <summary>Applies one change to the bra and to the ket.</summary>
    public FormVectors Select(Func<Source[], Source[]> change) => AreOne ? One(change(Bra)) : Two(change(Bra), change(Ket));
}
