import { job, openJob, typos } from "../state/job";

export function JobForm() {
  typos.value ??= [];
  if (!job.value) {
    openJob({
      box_tank: {
        length_m: 3,
        width_m: 2.5,
        height_m: 2.2,
        wall_thickness_m: 0.2,
        base_thickness_m: 0.25,
        concrete: { fck_mpa: 40 },
        liquid: { depth_m: 2 },
        subgrade: { allowable_pressure_kpa: 150 },
        design: {},
      },
    });
  }
  return null;
}
