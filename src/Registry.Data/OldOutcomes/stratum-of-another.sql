-- An owner of the base unit did not have the same share in the stratum.
select c.number, array[c.stratum_id, c.base_id], c.stratum_id || ' out of ' || c.base_id
from cut c
where exists (
    select party_id, share_numerator, share_denominator from interest
    where unit_id = c.base_id and type = 'ownership' and begun < c.number and c.number <= ended
    except
    select party_id, share_numerator, share_denominator from ladm.la_rrr
    where unit_id = c.stratum_id and type = 'ownership' and begin_dealing = c.dealing_id)
