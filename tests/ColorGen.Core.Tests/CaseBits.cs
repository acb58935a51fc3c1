using ColorGen.Core.Code;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>A case as one bit of a mask, for the printers that choose by bits.</summary>
internal static class CaseBits
{
    extension(When when)
    {
        public long Mask => 1L << when.Case;
    }

    public static void Deconstruct(this When when, out long mask, out EquatableList<Statement> body) =>
        (mask, body) = (when.Mask, when.Body);
}
