using Registry.Model.Records;

namespace Registry.Data.Rows;

/// <summary>Ownership, the benefit of a burden on another unit, or an <see cref="EncumbranceKind"/>, to which it can be cast.</summary>
internal enum InterestType
{
    Ownership = -2,
    Benefit = -1,
    Mortgage = EncumbranceKind.Mortgage,
    Caveat = EncumbranceKind.Caveat,
    Lease = EncumbranceKind.Lease,
    Easement = EncumbranceKind.Easement,
    Covenant = EncumbranceKind.Covenant,
    Responsibility = EncumbranceKind.Responsibility,
    LifeEstate = EncumbranceKind.LifeEstate,
}
