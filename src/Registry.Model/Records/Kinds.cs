namespace Registry.Model.Records;

public enum EncumbranceKind
{
    Mortgage,
    Caveat,
    Lease,
    Easement,
    Covenant,
    Responsibility,
    LifeEstate,
}

public enum PartyType
{
    Person,
    Organisation,
}
